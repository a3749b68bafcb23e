// window.frictionLoss. src/browser/api.rs describes the flat answers that are given their names here.

import { answerLink, answerPlan } from "../one-pipe.js";

/** @import { Answer, Failure, FrictionLoss } from "../friction-loss.js" */
/** @import { FlatAnswer } from "../one-pipe.js" */

const STATUSES = /** @type {const} */ (["safe", "caution", "danger"]);
const PER_SEGMENT = 9;

/** @returns {FrictionLoss} For use once the one-pipe wasm has started. */
export function makeApi() {
  return {
    calculate(plan, zone) {
      try {
        if (typeof plan !== "object" || plan === null) return failure("plan", "A plan object is needed.");
        const flat = answerPlan(utf8(toJson(plan)), zone === undefined || zone === null ? undefined : String(zone));
        return named(flat, (index) => String(plan.segments[index].id));
      } catch (error) {
        return unreadable(error);
      }
    },
    onePipe(inputs) {
      try {
        const given = Object.entries(inputs).filter(([, value]) => value !== undefined && value !== null);
        const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
        const flat = answerLink(String(query));
        const answer = named(flat, () => "pipe-1");
        if (!answer.ok) return answer;
        const [recommended_size = null, ...numbers] = flat[2] ?? [];
        const [most_safe_gpm, most_gpm, longest_ft, open_end_gpm] = [0, 1, 2, 3].map((at) => numbers[at] ?? null);
        return { ...answer, limits: { recommended_size, most_safe_gpm, most_gpm, longest_ft, open_end_gpm } };
      } catch (error) {
        return unreadable(error);
      }
    },
  };
}

const encoder = new TextEncoder();
/** Kept between calls, which is much faster than a new buffer each time. */
let buffer = new Uint8Array();

/** @param {string} text @returns {Uint8Array} */
function utf8(text) {
  if (buffer.length < 3 * text.length) buffer = new Uint8Array(3 * text.length);
  return buffer.subarray(0, encoder.encodeInto(text, buffer).written);
}

/** @param {object} plan @returns {string} */
function toJson(plan) {
  const json = JSON.stringify(plan);
  // NaN and Infinity become null, which would read as "left out". A replacer is slow, so look first.
  if (!json.includes("null")) return json;
  return JSON.stringify(plan, (_, value) => (typeof value === "number" && !isFinite(value) ? String(value) : value));
}

/** @param {string} field @param {string} message @returns {Failure} */
function failure(field, message) {
  return { ok: false, errors: [{ field, message }] };
}

/** @param {unknown} error @returns {Failure} */
function unreadable(error) {
  return failure("plan", `The input could not be read${error instanceof Error ? `: ${error.message}` : "."}`);
}

/** @param {FlatAnswer} flat @param {(index: number) => string} idOf @returns {Answer | Failure} */
function named([texts, numbers], idOf) {
  const messages = [];
  for (let at = 0; at < texts.length; at += 2) messages.push([texts[at], texts[at + 1]]);
  if (!numbers) return { ok: false, errors: messages.map(([field, message]) => ({ field, message })) };
  const segments = [];
  for (let at = 2; at < numbers.length; at += PER_SEGMENT) {
    segments.push({
      id: idOf(segments.length),
      flow_gpm: numbers[at],
      velocity_fps: numbers[at + 1],
      friction_ft: numbers[at + 2],
      friction_psi: numbers[at + 3],
      end_pressure_psi: numbers[at + 4],
      volume_gal: numbers[at + 5],
      surge_psi: isNaN(numbers[at + 6]) ? null : numbers[at + 6],
      rating_psi: isNaN(numbers[at + 7]) ? null : numbers[at + 7],
      status: STATUSES[numbers[at + 8]],
    });
  }
  const warnings = messages.map(([code, message]) => ({ code, message }));
  return { ok: true, source: { flow_gpm: numbers[0], pressure_psi: numbers[1] }, segments, warnings };
}
