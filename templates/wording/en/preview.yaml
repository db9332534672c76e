# What make-report preview shows around the draft, as plain text.
preview.headlines: Headline results
preview.was: was
preview.none: none
preview.noise: within noise
preview.busy: Updating…
preview.stopped: The preview has stopped, so this page no longer follows the files.
preview.failed: The draft could not be updated. The one behind is the last good one.
preview.no_draft: The draft cannot be made yet. It will appear once this is mended and saved.
preview.unlisted: "More problems, listed in the terminal:"
