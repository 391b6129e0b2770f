// Sends a JSON file as an Avro request and prints the result: node send-request.js REQUEST.json [BOOTSTRAP_SERVERS]
// A search prints each better makespan, and Ctrl-C stops it with the best so far.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import avro from "avsc";
import kafkajs from "kafkajs";

const REQUESTS = "flowshop.requests";
const SCHEDULES = "flowshop.schedules";
const INTERIM = "flowshop.interim";
const [file, servers = "localhost:9092"] = process.argv.slice(2);

/** @param {string} name */
function schema(name) {
  const text = readFileSync(new URL(`../../schemas/${name}.avsc`, import.meta.url), "utf8");
  return avro.Type.forSchema(JSON.parse(text));
}

const request = JSON.parse(readFileSync(file, "utf8"), (_, value) => value ?? undefined); // Null means the default.
request.origin &&= Date.parse(request.origin);
request.interimEveryMs ??= 1000;
// avsc fills in the defaults. It also drops fields that the schema lacks, so mind their spelling.
const value = schema("ScheduleRequest").toBuffer(request);

const id = randomUUID();
const kafka = new kafkajs.Kafka({ brokers: servers.split(","), logLevel: kafkajs.logLevel.NOTHING });
const admin = kafka.admin();
const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
/** @type {{ connect(): Promise<void>, disconnect(): Promise<void> }[]} */
const clients = [admin, producer];
await Promise.all(clients.map((client) => client.connect()));

/**
 * Hands over the results that carry our id, from where a topic ends now. So call it before sending.
 * @param {string} topic
 * @param {(result: any) => void} onResult
 * @param {(error: Error) => void} onError
 */
async function listen(topic, onResult, onError) {
  const ends = await admin.fetchTopicOffsets(topic);
  // Without readUncommitted, that is read_committed.
  const consumer = kafka.consumer({ groupId: `${topic}.${id}`, readUncommitted: false, maxWaitTimeInMs: 200 });
  clients.push(consumer);
  // KafkaJS tells only this way that it cannot go on, as on a topic in lz4, which needs a codec of its own.
  consumer.on(consumer.events.CRASH, ({ payload }) => payload.restart || onError(payload.error));
  await consumer.connect();
  await consumer.subscribe({ topic });
  consumer
    .run({
      autoCommit: false,
      eachMessage: async ({ message: { value, headers } }) => {
        if (!value || headers?.kafka_correlationId?.toString() !== id) return;
        // A request in this schema gets version 3, unless it asks for an older one or the workers are pinned to that.
        const version = headers["flowshop-schema-version"]?.toString() ?? "1";
        const resultSchema = schema(version === "3" ? "ScheduleResult" : `v${version}/ScheduleResult`);
        // Skip the framing: 10 bytes by default, or 5 where the workers use a registry.
        onResult(resultSchema.fromBuffer(value.subarray(value[0] === 0xc3 ? 10 : 5)));
      },
    })
    .catch(onError);
  ends.forEach(({ partition, offset }) => consumer.seek({ topic, partition, offset }));
}

/**
 * @param {Buffer | null} value
 * @param {Record<string, string>} headers
 */
const send = (value, headers) =>
  producer.send({ topic: REQUESTS, messages: [{ key: request.requestId, value, headers }] });

/** @param {Error} error */
const noPlans = (error) => console.error(`No interim plans: ${error.message}`);
if ((await admin.listTopics()).includes(INTERIM))
  await listen(INTERIM, (plan) => console.error(`So far: makespan ${plan.makespan}`), noPlans).catch(noPlans);

const result = await new Promise((resolve, reject) => {
  const patience = 60_000 + (request.timeLimitMs ?? 0);
  setTimeout(() => reject(new Error(`No result within ${patience} ms. Is a worker running?`)), patience).unref();
  listen(SCHEDULES, resolve, reject)
    .then(() => send(value, { kafka_correlationId: id }))
    .then(() => process.once("SIGINT", () => send(null, { "flowshop-stop": "" }).catch(reject)))
    .catch(reject);
});
await Promise.all(clients.map((client) => client.disconnect()));

console.log(`${result.requestId}: ${result.status}, makespan ${result.makespan}`);
for (const { job, machine, start, end, pauses = [] } of result.operations) {
  let line = `${job} on ${machine} from ${start} to ${end}`;
  for (const pause of pauses) line += `, paused from ${pause.start} to ${pause.end}`;
  console.log(line);
}
for (const { code, path, message } of [...result.errors, ...result.warnings])
  console.log(`${code} ${path}: ${message}`);
