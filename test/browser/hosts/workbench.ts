export const openWorkbench = () => Promise.reject(new Error('This host has no driver.'));
