SwaggerUIBundle({
  url: "openapi.yaml",
  dom_id: "#api",
  validatorUrl: null, // or Swagger UI would send the document's address to its own validator
  defaultModelsExpandDepth: 0,
  // Swagger UI sends an empty part for each file that was not chosen.
  requestInterceptor: (request) => {
    if (request.body instanceof FormData) {
      for (const [name, part] of [...request.body]) if (part === "") request.body.delete(name);
    }
    return request;
  },
  // The routes push the errors down as they appear, so a link to one is followed again.
  onComplete: () => requestAnimationFrame(() => document.querySelector(":target")?.scrollIntoView()),
});
