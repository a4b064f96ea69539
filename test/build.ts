import { pnpm } from "../scripts/workspace.mjs";

/** The tests of the command and the playground run the built ones, so they are built first. */
export default function build(project) {
  const buildFor = (paths: string[]) => {
    if (!paths.some((path) => /apps[\\/](cli|playground)[\\/]test/.test(path))) return;
    pnpm(["exec", "turbo", "run", "build", "--filter=@cell/cli"], { quiet: true });
  };
  buildFor(project.vitest.state.getPaths());
  project.onTestsRerun((tests) => buildFor(tests.map(({ moduleId }) => moduleId)));
}
