// The far end of threads.ts.
import { workerData } from "node:worker_threads";
import { runHelper } from "../../../kernel/wasm/helper.ts";

runHelper(workerData);
