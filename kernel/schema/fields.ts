import * as v from "valibot";

/** Attaches the sentence that editors show for a field of the JSON Schema. */
export function described<S extends v.GenericSchema>(schema: S, description: string) {
  return v.pipe(schema, v.description<v.InferOutput<S>, string>(description));
}

export const identifier = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z0-9-]*$/, "lower-case letters, digits and hyphens"),
);

export const qualifiedId = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z0-9-]*\.[\w.-]+$/, 'an id such as "plugin.name"'),
);

export const luaName = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*(:[A-Za-z_]\w*)?$/, 'a Lua name such as "std.sum" or "Vector:sort"'),
);

export const version = v.pipe(v.string(), v.regex(/^\d+\.\d+\.\d+(-[\w.]+)?$/, 'a version such as "1.0.0"'));

export const versionRange = v.pipe(
  v.string(),
  v.regex(
    /^(\*|([~^]|[<>]?=?)\d+(\.\d+){0,2}( (\|\| )?([~^]|[<>]?=?)\d+(\.\d+){0,2})*)$/,
    'a range such as "^1.0.0"',
  ),
);

export const relativePath = v.pipe(
  v.string(),
  v.regex(/^[^/\\:][^\\:]*$/, "a relative path with forward slashes"),
);
