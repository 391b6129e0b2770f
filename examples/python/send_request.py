"""Sends a JSON file as an Avro request and prints the result: send_request.py REQUEST.json [BOOTSTRAP_SERVERS]

A search prints each better makespan, and Ctrl-C stops it with the best so far.
Needs the packages avro and confluent-kafka, and nothing of Flowshop but its schemas.
"""
import io
import json
import signal
import sys
import time
import uuid
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import avro.io
import avro.schema
from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
REQUESTS, SCHEDULES, INTERIM = "flowshop.requests", "flowshop.schedules", "flowshop.interim"
Answer = tuple[bytes, dict[str, bytes]]  # A record's value and headers.


def with_defaults(value: Any, schema: Any) -> Any:
    """The avro package wants every field, so this fills in those that JSON may leave out or null."""
    if value is not None and schema.type == "union":
        return with_defaults(value, schema.schemas[1])
    if schema.type == "array":
        return [with_defaults(item, schema.items) for item in value]
    if schema.type == "record":
        defaults = {field.name: field.default for field in schema.fields if field.has_default}
        given = {name: item for name, item in value.items() if item is not None}
        return {name: with_defaults(item, schema.fields_dict[name].type) for name, item in (defaults | given).items()}
    return datetime.fromisoformat(value) if schema.get_prop("logicalType") == "timestamp-millis" else value


def encode(request: dict[str, Any], schema_text: str) -> bytes:
    schema, out = avro.schema.parse(schema_text), io.BytesIO()
    avro.io.DatumWriter(schema).write(with_defaults(request, schema), avro.io.BinaryEncoder(out))
    return out.getvalue()


def decode(data: bytes, schema_text: str) -> Any:
    return avro.io.DatumReader(avro.schema.parse(schema_text)).read(avro.io.BinaryDecoder(io.BytesIO(data)))


def exchange(servers: str, key: str, value: bytes, timeout: float = 60,
             on_plan: Callable[[Answer], None] | None = None) -> Answer:
    """Sends one record, and returns the result that carries its correlation id."""
    correlation = ("kafka_correlationId", uuid.uuid4().bytes)
    consumer = Consumer({"bootstrap.servers": servers, "group.id": "flowshop.example", "enable.auto.commit": False,
                         "isolation.level": "read_committed"})
    try:
        # Note where the topics end before sending, so that a quick answer is not missed.
        partitions = [(topic, number) for topic in ([SCHEDULES, INTERIM] if on_plan else [SCHEDULES])
                      for number in consumer.list_topics(topic, timeout).topics[topic].partitions]
        consumer.assign([TopicPartition(*place, consumer.get_watermark_offsets(TopicPartition(*place), timeout)[1])
                         for place in partitions])

        producer = Producer({"bootstrap.servers": servers, "enable.idempotence": True, "message.max.bytes": 16 << 20})
        producer.produce(REQUESTS, value, key, headers=[correlation])
        producer.flush(timeout)

        def stop(*_: object) -> None:
            signal.signal(signal.SIGINT, signal.default_int_handler)  # A second Ctrl-C gives up.
            producer.produce(REQUESTS, None, key, headers=[("flowshop-stop", b"")])
            producer.flush(timeout)

        if on_plan:
            signal.signal(signal.SIGINT, stop)
        deadline = time.monotonic() + timeout
        while time.monotonic() < deadline:
            record = consumer.poll(0.2)
            if record is not None and record.error() and record.topic() != INTERIM:
                raise KafkaException(record.error())
            if record is not None and correlation in (record.headers() or []):
                answer = bytes(record.value()), dict(record.headers())
                if record.topic() == SCHEDULES:
                    return answer
                if on_plan:
                    on_plan(answer)
        raise TimeoutError(f"No result within {timeout} s. Is a worker running?")
    finally:
        consumer.close()


def read(answer: Answer) -> Any:
    value, headers = answer
    # A request in this schema gets version 3, unless it asks for an older one or the workers are pinned to that.
    version = headers.get("flowshop-schema-version", b"1").decode()
    folder = SCHEMAS if version == "3" else SCHEMAS / f"v{version}"
    # Skip the framing: 10 bytes by default, or 5 where the workers use a registry.
    return decode(value[10 if value[0] == 0xC3 else 5:], (folder / "ScheduleResult.avsc").read_text())


def ask(request: dict[str, Any], servers: str, on_plan: Callable[[Answer], None] | None = None) -> Any:
    value = encode(request, (SCHEMAS / "ScheduleRequest.avsc").read_text())
    timeout = 60 + (request.get("timeLimitMs") or 0) / 1000
    return read(exchange(servers, request["requestId"], value, timeout, on_plan))


def main(file: str, servers: str = "localhost:9092") -> None:
    request = {"interimEveryMs": 1000} | json.loads(Path(file).read_bytes())
    result = ask(request, servers, lambda plan: print(f"So far: makespan {read(plan)['makespan']}", file=sys.stderr))
    print(f"{result['requestId']}: {result['status']}, makespan {result['makespan']}")
    for operation in result["operations"]:
        pauses = "".join(", paused from {start} to {end}".format(**pause) for pause in operation.get("pauses", []))
        print("{job} on {machine} from {start} to {end}".format(**operation) + pauses)
    for finding in result["errors"] + result["warnings"]:
        print("{code} {path}: {message}".format(**finding))


if __name__ == "__main__":
    main(*sys.argv[1:])
