"""What the project asks of other machines: of an installer, and of GitHub's runners."""

import re
import tomllib

from packaging.requirements import Requirement

from multipacking.site.package import CHECKOUT

# The first major version of each that runs on Node 24, as do the actions that it calls.
ON_NODE_24 = {"checkout": 5, "setup-python": 6, "cache": 5, "upload-pages-artifact": 5, "deploy-pages": 5}


def test_the_oldest_scipy():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    (scipy,) = (found for found in map(Requirement, project["dependencies"]) if found.name == "scipy")
    assert "1.15.2" not in scipy.specifier and "1.15.3" in scipy.specifier


def test_no_action_runs_on_node_20():
    workflow = (CHECKOUT / ".github/workflows/pages.yml").read_text("utf-8")
    used = re.findall(r"uses: actions/(\S+)@v(\d+)", workflow)
    assert len(used) == workflow.count("uses:")
    assert [name for name, major in used if int(major) < ON_NODE_24[name]] == []
