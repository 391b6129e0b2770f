import { tell } from "./controls.js";
import { openForm } from "./dialog.js";
import { plain } from "./words.js";

/** What the parts of the page share: the server's state, the plan on show, and the ways to ask for a change. */
export class Desk {
  /** Whether the plan in force is on show although there is a proposal. */
  showsInForce = false;
  /** @type {import("../report/html/chart.js").Chart | undefined} */
  chart;

  /** @param {import("./state.js").Connection} connection @param {import("./state.js").State} state @param {() => void} draw */
  constructor(connection, state, draw) {
    this.connection = connection;
    this.state = state;
    this.draw = draw;
  }

  /** The plan that a change would add to. */
  get latest() {
    return this.state.proposal ?? this.state.inForce;
  }

  get shown() {
    return (this.showsInForce && this.state.inForce) || this.latest;
  }

  get canEdit() {
    return !this.state.search && this.shown === this.latest;
  }

  /** Tells the planner if it is refused. @param {string} path @param {object} [body] */
  async post(path, body) {
    const problems = await this.connection.post(path, body);
    if (problems.length > 0) tell(plain(problems[0].message), true);
    return problems.length === 0;
  }

  /**
   * Opens a form whose values make a change, to the plan as it is now. If another window has changed that by the time it
   * is sent, the planner is told first.
   * @param {Omit<Parameters<typeof openForm>[0], "send">} form @param {(values: import("./dialog.js").Values) => object} change
   */
  ask(form, change) {
    const { connection } = this;
    let seen = connection.revision;
    openForm({
      ...form,
      send: async (values) => {
        const problems = await connection.post("edit", change(values), seen);
        seen = connection.revision;
        return problems;
      },
    });
  }

  /** Picks an order, and brings it into view. @param {string} id */
  goTo(id) {
    const job = this.chart?.schedule.data.jobs.findIndex((each) => each.id === id) ?? -1;
    if (job >= 0) this.chart?.goTo(job);
  }
}
