/** Which thread this is: 0 for the one that submits tasks. The file's name is the import's module. */
export declare const threadIndex: i32;
