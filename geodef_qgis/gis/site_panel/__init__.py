"""The docked panel of a site. It only shows what the site says, and passes on what the user does."""
