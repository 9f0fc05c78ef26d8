// The commands and their options. Each command's code is loaded only when it runs.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { SEVERITIES } from '../../core/rules/finding.ts';
import { targetMistake } from '../../core/settings/targets.ts';
import { nearest } from '../../core/text/words.ts';
import { description, version } from '../../package.json';
import { InputError } from '../system/errors.ts';
import { ruleNamed, rules } from './commands/rules.ts';
import { EXIT } from './exit-codes.ts';
import { FINDING_FORMATS } from './print/findings.ts';
import { styleFor } from './print/style.ts';
import { printable, printableLines } from './print/text.ts';
import { processTerminal, type Terminal } from './terminal.ts';
import { fromHome, pathsFitting, withoutStrayQuote } from './typed-paths.ts';

const PATH = 'a folder, or a file in the context of the module or folder around it';

/** Runs a command line and returns its exit code. Never throws. */
export async function run(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  let exitCode: number = EXIT.clean;
  try {
    await define(terminal, (code) => void (exitCode = code)).parseAsync(args.map(withoutStrayQuote), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
    const label = styleFor(terminal.err, terminal.env).error('bindscope:');
    if (error instanceof InputError) {
      for (const line of error.message.split('\n')) terminal.err.write(`${label} ${printable(line)}\n`);
    } else {
      const detail = printableLines((error instanceof Error && error.stack) || String(error));
      terminal.err.write(`${label} Bindscope crashed. This is its own fault, not your scripts'.\n${detail}\n`);
    }
    return EXIT.couldNotRun;
  }
}

function define(terminal: Terminal, exit: (code: number) => void): Command {
  const program = new Command('bindscope')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out.write,
      writeErr: (text) => terminal.err.write(printableLines(text)),
      getOutHelpWidth: () => terminal.out.columns ?? 100,
    })
    .showHelpAfterError('Add --help to see the options.')
    .helpCommand(true)
    .argument('[path]', `opens the workbench on ${PATH}`, fromHome)
    .allowExcessArguments()
    .action(async (path?: string) => {
      refuseMistypedCommand(program);
      exit(await (await import('./commands/workbench.ts')).workbench(path, terminal));
    });
  const command = (name: string, summary: string) =>
    program.command(name).description(summary).allowExcessArguments(false);

  command('serve', 'serves the workbench to a browser on this machine, and prints its address first')
    .argument('[path]', PATH, fromHome)
    .option('--port <number>', 'the port to listen on; by default, any free one', port)
    .action(async (path, flags) => exit(await (await import('./commands/serve.ts')).serve(path, flags, terminal)));

  withRuleOptions(withAnalysisOptions(command('check', 'prints findings; exits 1 if any is at the failing level')))
    .argument('[paths...]', 'folders and files; by default, the working folder', fitting)
    .addOption(choice('--fail-on <level>', 'the mildest severity that fails', [...SEVERITIES, 'never']))
    .addOption(choice('--format <format>', 'how to print each finding', Object.keys(FINDING_FORMATS)))
    .option('--hints', 'show hints too')
    .option('--suppressed', 'list the suppressed findings too')
    .option('--baseline <file>', 'the file of accepted findings', fromHome)
    .option('--no-baseline', 'count accepted findings too')
    .option('--write-baseline', 'accept the present findings, so that only new ones fail')
    .action(async (paths, flags) => exit(await (await import('./commands/check.ts')).check(paths, flags, terminal)));

  withRuleOptions(withAnalysisOptions(command('report', 'writes a report')))
    .argument('<path>', PATH, fromHome)
    .option('--format <format>', 'json, html, markdown, csv, csv-matrix, sarif, svg, mermaid or dot')
    .option('--output <file>', 'where to write it; by default, standard output', fromHome)
    .addOption(new Option('--command <name>', 'report on one command').conflicts(['findings', 'severity', 'new']))
    .option('--findings', 'report on the findings alone')
    .addOption(choice('--severity <level>', 'the mildest findings to include', SEVERITIES.toReversed()))
    .option('--new', 'leave out the findings that are in the baseline')
    .action(async (path, flags) => exit(await (await import('./commands/report.ts')).report(path, flags, terminal)));

  withAnalysisOptions(command('sets', "prints a command's parameter-set matrix"))
    .argument('<path>', PATH, fromHome)
    .argument('<command>', 'a function, script, alias or built-in command')
    .action(async (path, name, flags) =>
      exit(await (await import('./commands/sets.ts')).sets(path, name, flags, terminal)),
    );

  withAnalysisOptions(command('explain', 'prints how a call would bind, step by step'))
    .argument('<path>', PATH, fromHome)
    .argument('<call>', "the whole call in quotes, as in 'Get-Item -Path a.txt'")
    .action(async (path, call, flags) =>
      exit(await (await import('./commands/explain.ts')).explainCall(path, call, flags, terminal)),
    );

  command('rules', 'lists the rules, or explains one')
    .argument('[id]')
    .action((id) => exit(rules(id, terminal)));
  return program;
}

function withAnalysisOptions(command: Command): Command {
  return command
    .option('--target <versions>', 'the versions of PowerShell to check for, as in 5.1,7', listed(target))
    .option('--catalog <file>', "a catalogue of other modules' commands; may be repeated", repeatedFile)
    .option('--settings <file>', 'the settings file; by default, the nearest bindscope.json', fromHome)
    .option('--no-settings', 'use no settings file');
}

function withRuleOptions(command: Command): Command {
  const ids = listed((id) => ruleNamed(id).id);
  return command
    .option('--rule <ids>', 'run only these rules', ids)
    .option('--skip-rule <ids>', 'leave these rules out', ids);
}

/** The first choice is the default. */
function choice(flags: string, summary: string, choices: string[]): Option {
  return new Option(flags, summary).choices(choices).default(choices[0]);
}

function repeatedFile(path: string, earlier: string[] = []): string[] {
  return [...earlier, fromHome(path)];
}

function fitting(pattern: string, earlier: string[] = []): string[] {
  return [...earlier, ...pathsFitting(fromHome(pattern))];
}

/** PowerShell hands an unquoted `a,b` to a script shim as `a b`. */
function listed(read: (item: string) => string): (value: string, earlier?: string[]) => string[] {
  return (value, earlier = []) => [
    ...earlier,
    ...value
      .trim()
      .split(/[\s,]+/)
      .map(read),
  ];
}

function target(name: string): string {
  const mistake = targetMistake(name);
  if (mistake) throw new InputError(mistake);
  return name;
}

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

/** `bindscope chek .` must not open a window. */
function refuseMistypedCommand(program: Command): void {
  const [first, second] = program.args;
  if (first === undefined) return;
  const names = program.commands.map((command) => command.name());
  const meant = existsSync(first) ? undefined : nearest(first, names);
  if (meant) throw new InputError(`There is no command or path "${first}". Did you mean "${meant}"?`);
  if (second !== undefined) throw new InputError(`There is no command "${first}". \`bindscope --help\` lists them.`);
}
