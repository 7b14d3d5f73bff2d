/** Fills a database as another release would have. */
export function storeRaw(page, name, fixture) {
  return page.evaluate(
    ([database, { version, store, records }]) => {
      const request = indexedDB.open(database, version);
      request.addEventListener("upgradeneeded", () => {
        const created = request.result.createObjectStore(store);
        for (const [key, value] of records)
          created.put(value.content ? { ...value, content: new Blob([value.content]) } : value, key);
      });
      return new Promise((resolve, reject) => {
        request.addEventListener("success", () => resolve(request.result.close()));
        request.addEventListener("error", () => reject(request.error));
      });
    },
    [name, fixture],
  );
}
