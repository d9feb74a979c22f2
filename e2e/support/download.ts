/** Clicks the control and gives the file's bytes. SCREENSHOTS=DIR also saves it there. */
export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS) await file.saveAs(`${SCREENSHOTS}/${file.suggestedFilename()}`);
  return Buffer.concat(await (await file.createReadStream()).toArray());
}
