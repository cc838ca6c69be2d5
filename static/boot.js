// Starts the app, and says so on the page when it cannot.
(async () => {
  /** @param {"unsupported" | "failed" | "crashed"} status */
  const announce = (status) => {
    document.documentElement.dataset.status = status;
  };

  if (typeof WebAssembly !== "object") {
    announce("unsupported");
    return;
  }
  // Running out of memory stops the app without passing through its panic hook.
  addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) announce("crashed");
  });

  // A canvas does not redraw itself when its font arrives.
  Promise.allSettled(["Sans", "Mono", "Math"].map((name) => document.fonts.load(`1em "Lab ${name}"`))).then(() =>
    dispatchEvent(new Event("fontsready")),
  );

  // The single-file edition carries the module inside the page.
  const embedded = document.getElementById("module")?.textContent;
  try {
    await wasm_bindgen({
      module_or_path: embedded ? Uint8Array.from(atob(embedded), (byte) => byte.charCodeAt(0)) : "recursion-lab_bg.wasm",
    });
  } catch (error) {
    if (document.documentElement.dataset.status === "loading") announce("failed");
    throw error;
  }

  const worker = document.documentElement.dataset.worker;
  if (worker && "serviceWorker" in navigator) {
    // The page works without it, as it must in a sandboxed frame or a private window.
    navigator.serviceWorker.register(worker).catch(() => undefined);
  }
})();
