// Asks the frame's host for this node's report, in the messages of KNIME's UI extensions, and becomes that report.
(async () => {
  /**
   * @param {string} method
   * @param {object[]} params
   * @returns {Promise<any>}
   */
  const ask = (method, ...params) => new Promise((resolve) => {
    addEventListener("message", ({ source, data }) => {
      if (source === parent && data?.type === "UIExtensionResponse" && data.requestId === method) {
        resolve(data.payload);
      }
    });
    parent.postMessage({ type: "UIExtensionRequest", requestId: method, payload: { method, params } }, "*");
  });

  /** @param {any} answer */
  const parsed = (answer) => typeof answer === "string" ? JSON.parse(answer) : answer;

  const { initialData, extensionType, nodeId, projectId, workflowId } = await ask("getConfig");
  parent.postMessage({ type: "UIExtensionReady" }, "*");
  const request = { serviceType: "initial_data", dataServiceRequest: "", extensionType, nodeId, projectId, workflowId };
  let { result } = parsed(initialData || await ask("callNodeDataService", request));
  // Some hosts wrap the service's answer in one of their own.
  if (result?.startsWith?.("{") || typeof result === "object") {
    result = parsed(result).result;
  }
  document.open();
  document.write(result ?? "<p>KNIME did not hand over the report. Open the file of <i>Save as</i> instead.</p>");
  document.close();
})();
