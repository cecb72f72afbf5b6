FROM python:3.11-slim AS build
WORKDIR /source
COPY requirements/base.txt requirements/
RUN python -m venv /opt/pitchline \
    && /opt/pitchline/bin/pip install --no-cache-dir -r requirements/base.txt
COPY . .
RUN /opt/pitchline/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim
RUN useradd --uid 10001 --create-home pitchline
COPY --from=build /opt/pitchline /opt/pitchline
ENV PATH=/opt/pitchline/bin:$PATH
USER 10001
WORKDIR /home/pitchline
EXPOSE 8000
ENTRYPOINT ["pitchline"]
CMD ["web", "--host", "0.0.0.0"]
