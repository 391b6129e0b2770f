"""Sends a JSON file as an Avro request and prints the result: send_request.py REQUEST.json [BOOTSTRAP_SERVERS]

Needs the packages avro and confluent-kafka, and nothing of Flowshop but its schemas.
"""
import io
import json
import sys
import time
import uuid
from datetime import datetime
from pathlib import Path
from typing import Any

import avro.io
import avro.schema
from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
REQUESTS, SCHEDULES = "flowshop.requests", "flowshop.schedules"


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


def exchange(servers: str, key: str, value: bytes, timeout: float = 60) -> tuple[bytes, dict[str, bytes]]:
    """Sends one record, and returns the value and headers of the result that carries its correlation id."""
    correlation = ("kafka_correlationId", uuid.uuid4().bytes)
    consumer = Consumer({"bootstrap.servers": servers, "group.id": "flowshop.example", "enable.auto.commit": False,
                         "isolation.level": "read_committed"})
    try:
        # Note where the results end before sending, so that a quick answer is not missed.
        partitions = consumer.list_topics(SCHEDULES, timeout).topics[SCHEDULES].partitions
        ends = {p: consumer.get_watermark_offsets(TopicPartition(SCHEDULES, p), timeout)[1] for p in partitions}
        consumer.assign([TopicPartition(SCHEDULES, partition, end) for partition, end in ends.items()])

        producer = Producer({"bootstrap.servers": servers, "enable.idempotence": True, "message.max.bytes": 16 << 20})
        producer.produce(REQUESTS, value, key, headers=[correlation])
        producer.flush(timeout)

        deadline = time.monotonic() + timeout
        while time.monotonic() < deadline:
            record = consumer.poll(1)
            if record is not None and record.error():
                raise KafkaException(record.error())
            if record is not None and correlation in (record.headers() or []):
                return bytes(record.value()), dict(record.headers())
        raise TimeoutError(f"No result within {timeout} s. Is a worker running?")
    finally:
        consumer.close()


def ask(request: dict[str, Any], servers: str) -> Any:
    value = encode(request, (SCHEMAS / "ScheduleRequest.avsc").read_text())
    answer, headers = exchange(servers, request["requestId"], value)
    # A request in this schema gets version 3, unless it asks for an older one or the workers are pinned to that.
    version = headers.get("flowshop-schema-version", b"1").decode()
    folder = SCHEMAS if version == "3" else SCHEMAS / f"v{version}"
    # Skip the framing: 10 bytes by default, or 5 where the workers use a registry.
    return decode(answer[10 if answer[0] == 0xC3 else 5:], (folder / "ScheduleResult.avsc").read_text())


def main(file: str, servers: str = "localhost:9092") -> None:
    result = ask(json.loads(Path(file).read_bytes()), servers)
    print(f"{result['requestId']}: {result['status']}, makespan {result['makespan']}")
    for operation in result["operations"]:
        pauses = "".join(", paused from {start} to {end}".format(**pause) for pause in operation.get("pauses", []))
        print("{job} on {machine} from {start} to {end}".format(**operation) + pauses)
    for error in result["errors"]:
        print("{path}: {message}".format(**error))


if __name__ == "__main__":
    main(*sys.argv[1:])
