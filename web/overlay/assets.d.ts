/** The build copies the file, and gives its address beside the script. */
declare module '*.svg' {
  const address: string;
  export default address;
}
