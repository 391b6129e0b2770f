// Sends a JSON file as an Avro request and prints the result: node send-request.js REQUEST.json [BOOTSTRAP_SERVERS]
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import avro from "avsc";
import kafkajs from "kafkajs";

const REQUESTS = "flowshop.requests";
const SCHEDULES = "flowshop.schedules";
const [file, servers = "localhost:9092"] = process.argv.slice(2);

/** @param {string} name */
function schema(name) {
  const text = readFileSync(new URL(`../../schemas/${name}.avsc`, import.meta.url), "utf8");
  return avro.Type.forSchema(JSON.parse(text));
}

const request = JSON.parse(readFileSync(file, "utf8"), (_, value) => value ?? undefined); // Null means the default.
request.origin &&= Date.parse(request.origin);
// avsc fills in the defaults. It also drops fields that the schema lacks, so mind their spelling.
const value = schema("ScheduleRequest").toBuffer(request);

const id = randomUUID();
const groupId = `flowshop.example.${id}`;
const kafka = new kafkajs.Kafka({ brokers: servers.split(","), logLevel: kafkajs.logLevel.NOTHING });
const admin = kafka.admin();
const consumer = kafka.consumer({ groupId, readUncommitted: false, maxWaitTimeInMs: 200 }); // That is read_committed.
const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
await Promise.all([admin.connect(), consumer.connect(), producer.connect()]);

// Note where the results end before sending, so that a quick answer is not missed.
const ends = await admin.fetchTopicOffsets(SCHEDULES);
await producer.send({
  topic: REQUESTS,
  messages: [{ key: request.requestId, value, headers: { kafka_correlationId: id } }],
});
await consumer.subscribe({ topic: SCHEDULES });

/** @type {{ answer: Buffer, version?: string }} */
const { answer, version } = await new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error("No result within 60 s. Is a worker running?")), 60_000).unref();
  consumer
    .run({
      autoCommit: false,
      eachMessage: async ({ message: { value, headers } }) => {
        if (value && headers?.kafka_correlationId?.toString() === id)
          resolve({ answer: value, version: headers["flowshop-schema-version"]?.toString() });
      },
    })
    .catch(reject);
  ends.forEach(({ partition, offset }) => consumer.seek({ topic: SCHEDULES, partition, offset }));
});
await Promise.all([admin.disconnect(), consumer.disconnect(), producer.disconnect()]);

// A request in this schema gets version 3, unless it asks for an older one or the workers are pinned to that.
const resultSchema = schema(version === "3" ? "ScheduleResult" : `v${version ?? 1}/ScheduleResult`);
// Skip the framing: 10 bytes by default, or 5 where the workers use a registry.
const result = resultSchema.fromBuffer(answer.subarray(answer[0] === 0xc3 ? 10 : 5));
console.log(`${result.requestId}: ${result.status}, makespan ${result.makespan}`);
for (const { job, machine, start, end, pauses = [] } of result.operations) {
  let line = `${job} on ${machine} from ${start} to ${end}`;
  for (const pause of pauses) line += `, paused from ${pause.start} to ${pause.end}`;
  console.log(line);
}
for (const { path, message } of result.errors) console.log(`${path}: ${message}`);
