declare module "virtual:opening-result" {
  const result: import("@cell/model").Result;
  export default result;
}
