declare namespace App {
  interface Locals {
    /** How many listings the page has so far, which gives each one's switch a name of its own. */
    listings?: number;
  }
}
