export const openExcel = () => Promise.reject(new Error('This host has no driver.'));
