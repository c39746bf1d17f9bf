// node open_elsewhere.js FILE...: prints a line of JSON with what Indigo reads in each file.
const fs = require("fs");

require("indigo-ketcher")().then((indigo) => {
    for (const path of process.argv.slice(2)) {
        const content = fs.readFileSync(path, path.endsWith(".cdx") ? "base64" : "utf8");
        const read = {};
        for (const format of ["smiles", "ket"]) {
            try {
                read[format] = indigo.convert(content, format, new indigo.MapStringString());
            } catch (error) {
                read[format] = "";
                console.error(`${path}: ${error}`);
            }
        }
        console.log(JSON.stringify(read));
    }
});
