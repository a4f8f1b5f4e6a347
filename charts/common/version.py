"""The program's version, which every sheet prints."""

VERSION = "0.2.0"
