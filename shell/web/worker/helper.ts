// The entry of a helper thread. The page passes on a port, through which the engine has sent the order.
import { runHelper } from "../../../kernel/wasm/helper.ts";

addEventListener("message", ({ ports: [port] }) => {
  port.addEventListener("message", ({ data }) => runHelper(data));
  port.start();
});
