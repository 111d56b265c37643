FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml README.md ./
COPY solvency solvency
COPY schemas schemas
COPY service service
COPY ftk ftk
COPY examples examples
RUN python -m venv /opt/ftk && /opt/ftk/bin/pip install --no-cache-dir '.[cluster]'

FROM python:3.11-slim
RUN useradd --uid 10001 --no-create-home ftk
COPY --from=build /opt/ftk /opt/ftk
# The root file system may be read-only, so caches go to /tmp.
ENV PATH=/opt/ftk/bin:$PATH HOME=/tmp
USER 10001
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/ready', timeout=4)"]
CMD ["ftk", "serve", "--host", "0.0.0.0"]
