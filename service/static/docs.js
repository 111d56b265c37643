// Without validatorUrl: null, Swagger UI would send the document's address to its own validator.
SwaggerUIBundle({ url: "openapi.yaml", dom_id: "#api", validatorUrl: null });
