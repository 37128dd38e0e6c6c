// The last page of a sign-in through the site's identity provider. It hands the outcome to the pane.
void Office.onReady(() => Office.context.ui.messageParent(location.hash.slice(1)));
