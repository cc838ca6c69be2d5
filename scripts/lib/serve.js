// Serves a folder on PORT, or on 8080, or on any free port if that is taken.
import { serve } from "./server.js";

const folder = process.argv[2];
const { url } = process.env.PORT
  ? await serve(folder, Number(process.env.PORT))
  : await serve(folder, 8080).catch(() => serve(folder));
console.log(`Recursion Lab is at ${url} (Ctrl-C stops it)`);
