// Excel's side of a page that runs Microsoft's own office.js.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Book } from './book';
import { answerRequest, refusal } from './requests';
import { workbook } from './workbook-objects';

const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFICE_JS_COPY = join(process.cwd(), 'node_modules/@microsoft/office-js/dist');
const CALL = { request: 93, commandCompleted: 94, openBrowserWindow: 102 };
const EVENT = { dialog: 10, message: 33, command: 39 };
const CLOSED_BY_THE_USER = 12_006;
const WAITS_FOR_CELL_EDIT = 64;

const REQUIREMENT_SETS = {
  excelapi: '1.12',
  customfunctions: '1.8',
  sharedruntime: '1.1',
  delayforcelledit: '1.1',
  dialogapi: '1.1',
  openbrowserwindowapi: '1.1',
};

export class StandIn {
  readonly book = new Book();
  /** The add-in's requests about the workbook. Those that carry functions' results are not counted. */
  syncs = 0;
  /** Those of them that wait for a cell edit to end. */
  waiting = 0;
  paneShown = false;
  readonly openedLinks: string[] = [];
  private editing;
  private dialog;
  private listening = false;
  private readonly commands = new Map();

  constructor(private readonly page) {}

  /** `without` names requirement sets that this Excel lacks, and `background` is its theme's. */
  async attach({ page = this.page, without = [], background = 0xffffff } = {}) {
    await page.route(`${OFFICE_JS}**`, (route) => {
      const path = join(OFFICE_JS_COPY, route.request().url().slice(OFFICE_JS.length));
      return existsSync(path) ? route.fulfill({ path }) : route.abort();
    });
    await page.exposeFunction('callExcel', (id, parameters) => this.answer(id, parameters));
    const requirementSets = Object.fromEntries(
      Object.entries(REQUIREMENT_SETS).filter(([name]) => !without.includes(name)),
    );
    const facts = { requirementSets, background, isDialog: page !== this.page };
    await page.addInitScript(`window.excel = ${JSON.stringify(facts)}`);
    await page.addInitScript({ path: join(process.cwd(), 'test/office-host/bridge.js') });
  }

  /** Loads the add-in's page. As when a workbook is reopened, handlers are forgotten and functions run again. */
  async start(url) {
    const metadata = await (await fetch(new URL('functions.json', url))).json();
    this.book.calculation.functions = new Map(
      metadata.functions.map((entry) => [`FUND.${entry.name}`, entry]),
    );
    await this.load(() => this.page.goto(url));
  }

  async load(navigate) {
    this.listening = false;
    this.book.registered.clear();
    await navigate();
    await this.page.waitForFunction(
      (id) => window.excelListensTo(id) && 'fundsheet' in window,
      EVENT.message,
    );
    // Calls take turns, so the adapter's handlers are in place once this is answered.
    await this.page.evaluate(() => window.fundsheet.workbook.sheets());
    this.book.outbox = [];
    this.book.calculation.touch({ full: true });
    this.listening = true;
    await this.deliver();
  }

  /** Calculates, and sends the add-in the events and function calls that are due. */
  async deliver() {
    if (!this.listening) return;
    this.book.calculation.run();
    const messages = this.book.outbox.splice(0);
    if (messages.length > 0) await this.raise(EVENT.message, messages);
  }

  /** Presses a ribbon button, and waits until the add-in says that it has completed. */
  async command(functionName) {
    const id = `command ${this.commands.size}`;
    const completed = new Promise((resolve) => this.commands.set(id, resolve));
    await this.raise(EVENT.command, [id, functionName, JSON.stringify({ source: { id } })]);
    if ((await completed) !== 0) throw new Error(`The add-in has no command ${functionName}.`);
  }

  /** Puts the cursor in a cell, and gives the function that takes it out. */
  editCell() {
    let finish;
    this.editing = new Promise((resolve) => (finish = resolve));
    return () => {
      this.editing = undefined;
      finish();
    };
  }

  /** The system's browser. A link to a download never finishes loading, which is no fault. */
  private async openWindow(url) {
    this.openedLinks.push(url);
    const opened = await this.page.context().newPage();
    await opened.goto(url).catch(() => undefined);
    // A page behind another draws so seldom that every later step would crawl.
    await this.page.bringToFront().catch(() => undefined);
  }

  private async openDialog(url) {
    const dialog = await this.page.context().newPage();
    this.dialog = dialog;
    dialog.on(
      'close',
      () => this.dialog === dialog && this.raise(EVENT.dialog, [CLOSED_BY_THE_USER]).catch(() => {}),
    );
    await this.attach({ page: dialog });
    // The dialog may be closed before its page has loaded.
    await dialog.goto(url).catch(() => undefined);
  }

  private async closeDialog() {
    const { dialog } = this;
    this.dialog = undefined;
    await dialog?.close();
  }

  private raise(id, parts) {
    return this.page.evaluate(
      ([event, json]) => window.raiseExcelEvent(event, JSON.parse(json)),
      [id, JSON.stringify(parts)],
    );
  }

  private async answer(id, parameters) {
    if (id === CALL.request) return [0, [200, [], await this.request(parameters[0][4], parameters[0][6])]];
    if (id === CALL.commandCompleted) this.commands.get(parameters[0])(parameters[1]);
    else if (id === CALL.openBrowserWindow) await this.openWindow(parameters[1]);
    else if (id === 'openDialog') await this.openDialog(JSON.parse(parameters[0]).url);
    else if (id === 'closeDialog') await this.closeDialog();
    else if (id === 'messageParent') await this.raise(EVENT.dialog, [0, ...parameters]);
    else this.page.faults.push(`The stand-in for Excel does not know call ${id}.`);
    return [0];
  }

  private async request(body, flags) {
    const carriesResults = body.includes('"Microsoft.ExcelServices.CustomFunctions"');
    if (!carriesResults) this.syncs += 1;
    if (this.editing && !carriesResults) {
      if (!(flags & WAITS_FOR_CELL_EDIT))
        return refusal('InvalidOperationInCellEditMode', 'Excel is in cell-editing mode.');
      this.waiting += 1;
      await this.editing;
      this.waiting -= 1;
    }
    const services = {
      'Microsoft.ExcelServices.CustomFunctions': {
        SetInvocationArrayResults: (results) =>
          results.forEach((result) => this.book.calculation.answer(result)),
        _SetOsfControlContainerReadyForCustomFunctions() {},
      },
      'Microsoft.InternalService.AddinInternalService': { NotifyActionHandlerReady() {} },
      'Microsoft.AppRuntime.AppRuntimeService': {
        SetAppRuntimeState: (state) => void (this.paneShown = state === 'Visible'),
      },
    };
    const answer = answerRequest(body, workbook(this.book), services, (fault) =>
      this.page.faults.push(fault),
    );
    // Events follow the answer. The page may have been closed or reloaded by then, and then nobody listens.
    setImmediate(() =>
      this.deliver().catch((error) => {
        if (this.listening && !/closed|destroyed/.test(error.message)) this.page.faults.push(error.stack);
      }),
    );
    return answer;
  }
}
