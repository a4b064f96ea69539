import { render } from "preact";
import { App } from "./app.js";
import { start } from "./state/opening.js";
import { listenToPage } from "./ui/page-events.js";
import "./styles/index.css";

start();
listenToPage();
render(<App />, document.getElementById("app") as HTMLElement);
