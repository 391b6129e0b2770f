"""The example producers, and kcat, against flowshop dev."""
import json
import re
import sys

from .stack import FLOWSHOP, ROOT, Stack, expect, run

EXAMPLES = ROOT / "examples"
REQUEST = EXAMPLES / "requests" / "paint-factory.json"


def check() -> str:
    run("npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts", cwd=EXAMPLES / "node")
    with Stack() as stack:
        # Without a time limit a request always gets the same schedule, so the makespans must agree.
        request = json.loads(REQUEST.read_text()) | {"timeLimitMs": None}
        file = stack.folder / "request.json"
        file.write_text(json.dumps(request))
        makespan = json.loads(run(FLOWSHOP, "solve", file, "--format", "json"))["makespan"]
        with Stack() as avro:
            servers = avro.dev()
            _expect_makespan(run(sys.executable, EXAMPLES / "python" / "send_request.py", file, servers), makespan)
            _expect_makespan(run("node", EXAMPLES / "node" / "send-request.js", file, servers), makespan)
            loop = EXAMPLES / "python" / "follow_the_floor.py"
            morning = run(sys.executable, loop, servers)
            expect("At 150: BREACHED" in morning and morning == run(sys.executable, loop), f"Python printed {morning}")
            java = run("java", "-cp", "target/flowshop.jar:examples/java", "examples/java/SendRequest.java", servers)
            expect(re.match(r"from-java: OPTIMAL, makespan \d+", java), f"Java printed {java[:500]}")
        servers = stack.dev("--result-format", "json")
        run("kcat", "-P", "-b", servers, "-t", "flowshop.requests", file)
        result = run("kcat", "-C", "-b", servers, "-t", "flowshop.schedules", "-c", 1,
                     "-X", "isolation.level=read_committed")
        expect(json.loads(result)["makespan"] == makespan, f"kcat read {result}")
    return "Java, Python and Node get their schedules in Avro, and kcat in JSON"


def _expect_makespan(output: str, makespan: int) -> None:
    expect(output.splitlines()[0].endswith(f", makespan {makespan}"), f"expected a makespan of {makespan}: {output}")
