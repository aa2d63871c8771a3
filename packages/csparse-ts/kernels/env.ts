/** Which thread this is: 0 for the one that submits tasks. The file's name is the import's module. */
export declare const threadIndex: i32;

/**
 * Sleeps while the integer at this address has this value, on a thread that may sleep. It is done
 * in JavaScript because Node 20's baseline compiler corrupts a local beside WebAssembly's own wait.
 */
export declare function sleep(address: usize, value: i32): void;
