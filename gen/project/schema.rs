//! The JSON schema of the spec file, for editors.

use itertools::Itertools;
use serde_json::{Map, Value, json};

use super::file::FORMAT_VERSION;
use super::keys::{FamilyKeys, Key, Takes, families};

pub fn schema() -> Value {
    let families = families();
    let names = families.iter().map(|family| &family.name).collect_vec();
    let version = json!({ "description": "The version of this format", "const": FORMAT_VERSION });
    let mut properties = properties(families[0].keys.iter().filter(|key| key.common));
    properties["family"] = json!({ "description": "The family of codes", "enum": names });
    properties["output"] = json!({
        "description": "The folder of the bundle, relative to this file",
        "type": "string",
        "minLength": 1,
    });
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "The spec file of eccsmith",
        "type": "object",
        "required": ["core"],
        "additionalProperties": false,
        "properties": {
            "format-version": version,
            "format_version": version,
            "core": { "type": "array", "minItems": 1, "items": { "$ref": "#/definitions/core" } },
        },
        "definitions": {
            "core": {
                "type": "object",
                "required": ["family", "output"],
                "properties": properties,
                "allOf": families.iter().map(rule).collect_vec(),
            },
        },
    })
}

fn spellings(key: &Key) -> Vec<String> {
    [key.name.clone(), key.name.replace('-', "_")].into_iter().dedup().collect()
}

/// What holds for the cores of one family.
fn rule(family: &FamilyKeys) -> Value {
    let own = ["family", "output"].map(String::from);
    let names = own.into_iter().chain(family.keys.iter().flat_map(spellings));
    let mut then = json!({
        "description": family.about,
        "propertyNames": { "pattern": format!("^({})$", names.format("|")) },
        "properties": properties(family.keys.iter().filter(|key| !key.common)),
    });
    let present = |key| {
        let each = spellings(key).into_iter().map(|name| json!({ "required": [name] }));
        json!({ "oneOf": each.collect_vec() })
    };
    let required = family.keys.iter().filter(|key| key.required).map(present).collect_vec();
    if !required.is_empty() {
        then["allOf"] = required.into();
    }
    let is_family =
        json!({ "required": ["family"], "properties": { "family": { "const": family.name } } });
    json!({ "if": is_family, "then": then })
}

fn properties<'a>(keys: impl Iterator<Item = &'a Key>) -> Value {
    let entries = keys.flat_map(|key| spellings(key).into_iter().map(|name| (name, value(key))));
    Map::from_iter(entries).into()
}

fn value(key: &Key) -> Value {
    let one = match &key.takes {
        Takes::Boolean => json!({ "type": "boolean" }),
        Takes::Count => json!({ "type": "integer", "minimum": 0 }),
        Takes::Path => json!({ "type": "string" }),
        Takes::Choice(choices) => json!({ "enum": choices }),
        Takes::Mask | Takes::Text => json!({ "type": ["string", "integer"] }),
    };
    let mut value = if key.repeats {
        json!({ "anyOf": [one, { "type": "array", "items": one }] })
    } else {
        one
    };
    value["description"] = key.help.clone().into();
    if let Some(default) = &key.default {
        value["default"] = serde_json::from_str(default).unwrap_or_else(|_| json!(default));
    }
    value
}
