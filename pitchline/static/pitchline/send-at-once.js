// The page is only a form on its way to another site.
document.forms[0].requestSubmit();
