/** Sets V8 up for the kernels. It must run before any is compiled, and worker threads inherit it. */
export function tuneRuntime(): void {
  const [major, minor] = process.versions.v8.split('.').map(Number);
  // Fused multiply-add is on by default from V8 11.4, and so from Node 21.
  if (major === 11 && minor < 4) {
    process.getBuiltinModule('node:v8').setFlagsFromString('--experimental-wasm-relaxed-simd');
  }
}
