import { part } from "../report/html/dom.js";
import { connectActions } from "./actions.js";
import { BoardPage } from "./page.js";
import { Connection } from "./state.js";

const connection = new Connection();
/** @type {BoardPage | undefined} */
let page;

connection.follow(
  (state, before, isOthers) => {
    if (!page) connectActions((page = new BoardPage(connection, state)));
    page.show(state, before, isOthers);
  },
  (isOnline) => (part(document, ".offline", HTMLElement).hidden = isOnline),
);
