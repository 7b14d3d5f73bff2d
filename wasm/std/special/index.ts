// The exports of this module.
