SwaggerUIBundle({
  url: "openapi.yaml",
  dom_id: "#api",
  validatorUrl: null, // or Swagger UI would send the document's address to its own validator
  defaultModelsExpandDepth: 0,
  // The routes push the errors down as they appear, so a link to one is followed again.
  onComplete: () => requestAnimationFrame(() => document.querySelector(":target")?.scrollIntoView()),
});
