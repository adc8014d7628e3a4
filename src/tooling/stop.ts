// `npm stop`: takes the sideloaded add-in out of Excel.
import { hasExcel, unload } from "./sideload.ts";

if (!hasExcel()) console.log("There is no desktop Excel here, so nothing was sideloaded.");
else if (!(await unload())) {
  console.error("The add-in could not be taken out of Excel: the reason is above.");
  process.exitCode = 1;
}
console.log("To stop the server, press Ctrl+C where `npm start` is running.");
