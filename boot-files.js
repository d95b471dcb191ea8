// Where the site's own files come from: the host, or the document itself in the offline file. Like boot.js, it keeps to
// old syntax. scripts/lib/package.js writes the elements that it looks for.
(function () {
  // Some hosts refuse a file whose ending they do not know, so a packaged site has ".txt" after these.
  var UNUSUAL = /\.(ftl|rs|cpp|py)$/;
  var manifest = document.getElementById("package");
  /** @type {Record<string, number>} The bytes in each part of the page's program. */
  var sizes = manifest ? JSON.parse(manifest.textContent || "") : {};

  /** @param {string} path */
  function embedded(path) {
    return document.getElementById("file:" + path);
  }

  /** @param {Element} holder @param {string} path */
  function unpack(holder, path) {
    var text = atob(holder.textContent || "");
    var bytes = new Uint8Array(text.length);
    for (var place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
    return new Response(bytes, { headers: path.endsWith(".wasm") ? { "content-type": "application/wasm" } : {} });
  }

  /** @param {Response} response @param {number} size */
  function showProgress(response, size) {
    var bar = document.querySelector("#boot progress");
    var body = response.clone().body;
    if (!bar || !body) return;
    var received = 0;
    var counter = new WritableStream({
      write: function (chunk) {
        received += chunk.length;
        if (bar) bar.setAttribute("value", String(received / size));
      },
    });
    // Whoever reads the response itself reports a failure.
    body.pipeTo(counter).catch(function () {});
  }

  /** @param {string} path @param {string} [stamp] Keeps a cache from answering with the file of another build. */
  function fetchFile(path, stamp) {
    var stored = manifest && UNUSUAL.test(path) ? path + ".txt" : path;
    var holder = embedded(stored);
    if (holder) return Promise.resolve(unpack(holder, stored));
    return fetch(stamp ? stored + "?v=" + stamp : stored).then(function (response) {
      if (response.ok && sizes[path]) showProgress(response, sizes[path]);
      return response;
    });
  }

  Reflect.set(window, "siteFiles", {
    fetch: fetchFile,
    isPackaged: function () { return manifest !== null; },
    isSingleFile: function () { return embedded("worker.js") !== null; },
  });
})();
