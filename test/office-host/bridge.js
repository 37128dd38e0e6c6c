// Runs in the page before office.js, and gives it the `window.external` of Excel for Windows.
// Every call goes on to the stand-in, which runs in the test's process as Excel runs outside the add-in's.
(() => {
  const DIALOG = 10;
  const handlers = {};
  const safeArray = (items) => ({ toArray: () => items });
  const context = {
    GetAppType: 1,
    GetSolutionRef: 'fundsheet',
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: 'en-US',
    GetAppDataLocale: 'en-US',
    GetDocUrl: '',
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSupportedMatrix: JSON.stringify(window.excel.requirementSets),
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: window.excel.background }),
    GetSettings: { Read() {}, Write() {} },
  };
  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$en-US$$${window.excel.isDialog ? 'isDialog' : ''}$disableLogging$3`,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    RegisterEvent(id, target, handler, done) {
      handlers[id] = handler;
      if (id === DIALOG) window.callExcel('openDialog', [target]);
      done(safeArray([0]));
    },
    UnregisterEvent(id, target, done) {
      delete handlers[id];
      if (id === DIALOG) window.callExcel('closeDialog', []);
      done(safeArray([0]));
    },
    MessageParent: (message) => void window.callExcel('messageParent', [message, location.origin]),
    Execute(id, parameters, done) {
      // An API above the requirement sets then fails, as it would in the oldest Excel that we support.
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      window.callExcel(id, parameters).then((answer) => done(safeArray(answer)));
    },
  };
  window.excelListensTo = (id) => id in handlers;
  window.raiseExcelEvent = (id, parts) => void handlers[id](id, safeArray(parts));
})();
