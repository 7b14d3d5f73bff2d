-- The one Lua file of a plugin that was made from a manifest.xml.
package.loaded["iuplua.packages"].start(...)
