"""The site builder: it turns web/ and this package into static files. It needs the `site` extra."""
