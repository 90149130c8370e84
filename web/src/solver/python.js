/**
 * The life of the Python worker, and the turns that requests take in it.
 *
 * Python cannot be interrupted, so the page asks for one reply at a time. Between two replies a request
 * can be dropped, or make way for another; within one, the only way out is a new worker.
 *
 * @import { Connect, Connection, Outcome, Report, Status, StepResult } from "./types.js"
 */
import { connect as connectToPyScript } from "./connection.js";
import { Job } from "./job.js";

/** The pause before each new try. When they are used up, Python has failed. */
const RETRY_MS = [200, 1500];
/** The share of the progress bar that the download takes; starting the interpreter takes the rest. */
const DOWNLOAD_SHARE = 0.8;
/** A new worker must also unpack and import SciPy: in all, about this many times its start. */
const RESTART_FACTOR = 2.5;
/** A longer start was spent downloading, and a restart finds the files in the cache. */
const LONGEST_START_MS = 12_000;

export class Python {
  /** @type {Status} */
  #status = { phase: "idle", progress: 0, message: "", libraries: false, incident: null };
  #onStatus;
  #connect;
  /** @type {Connection | null} */
  #worker = null;
  /** The live job of each channel, in the order of their turns. @type {Map<string, Job>} */
  #jobs = new Map();
  /** The step under way; its job may have ended since. @type {{job: Job, since: number} | null} */
  #step = null;
  /** Deaths since a request was last answered in full. */
  #failures = 0;
  #launchedAt = 0;
  /** What a restart would cost, judged by the last start. */
  #restartMs = 0;
  /** Replaces a worker that is stuck on an unwanted step. @type {ReturnType<typeof setTimeout> | undefined} */
  #patience;

  /**
   * @param {(status: Status) => void} onStatus called on every change
   * @param {Connect} [connect] makes a worker
   */
  constructor(onStatus, connect = connectToPyScript) {
    this.#onStatus = onStatus;
    this.#connect = connect;
  }

  /** Loads Python, unless it is loading or ready. */
  start() {
    if (this.#status.phase !== "idle" && this.#status.phase !== "failed") return;
    this.#failures = 0;
    this.#replaceWorker();
  }

  /**
   * Sends a request to `multipacking.bridge`, superseding the channel's last one.
   * @param {string} channel
   * @param {object} request
   * @param {(reply: any) => void} onReply
   * @returns {Promise<Outcome>} rejects if Python raised, died on this request or cannot be loaded
   */
  run(channel, request, onReply) {
    const job = new Job(channel, request, onReply);
    this.cancel(channel);
    this.#jobs.set(channel, job);
    this.start();
    this.#advance();
    return job.outcome;
  }

  /**
   * Ends the channel's request as "superseded".
   * @param {string} channel
   */
  cancel(channel) {
    const job = this.#jobs.get(channel);
    if (!job) return;
    this.#remove(job).resolve("superseded");
    if (this.#step?.job === job) {
      const left = this.#step.since + this.#restartMs - performance.now();
      this.#patience = setTimeout(() => this.#replaceWorker(), left);
    }
  }

  /** Ends every request as "stopped". A worker that is computing is replaced at once. */
  stop() {
    for (const job of this.#jobs.values()) this.#remove(job).resolve("stopped");
    if (this.#step) this.#replaceWorker();
  }

  /** @param {Partial<Status>} change */
  #update(change) {
    this.#status = { ...this.#status, ...change };
    this.#onStatus(this.#status);
  }

  /** @param {Job} job */
  #remove(job) {
    if (this.#jobs.get(job.channel) === job) this.#jobs.delete(job.channel);
    this.#worker?.send({ kind: "drop", job: job.id });
    return job;
  }

  #closeWorker() {
    clearTimeout(this.#patience);
    this.#worker?.close();
    this.#worker = null;
    this.#step = null;
    for (const job of this.#jobs.values()) job.rewind(null);
  }

  #replaceWorker() {
    this.#closeWorker();
    this.#launchedAt = performance.now();
    this.#worker = this.#connect((report) => {
      this.#receive(report);
      this.#advance();
    });
    this.#update({ phase: "loading", progress: 0, message: "Loading Python", libraries: false });
  }

  /** Gives the turn to the job that has waited longest. */
  #advance() {
    if (this.#status.phase !== "ready" || this.#step) return;
    const job = [...this.#jobs.values()].find(({ awaits }) => !awaits);
    if (!job) return;
    this.#step = { job, since: performance.now() };
    this.#worker?.send(job.nextStep());
  }

  /** @param {Report} report */
  #receive(report) {
    switch (report.kind) {
      case "progress": {
        const message = report.fraction < 1 ? "Loading Python" : "Starting Python";
        return this.#update({ progress: DOWNLOAD_SHARE * report.fraction, message });
      }
      case "ready":
        this.#restartMs = RESTART_FACTOR * Math.min(performance.now() - this.#launchedAt, LONGEST_START_MS);
        return this.#update({ phase: "ready", progress: 1, message: "Loading SciPy" });
      case "installed":
        for (const job of this.#awaiting(report.library)) job.rewind(null);
        if (report.library === "scipy") this.#update({ libraries: true, message: "Python is ready" });
        return;
      case "unavailable": {
        const incident = `The library ${report.library} could not be loaded (${report.message}).`;
        for (const job of this.#awaiting(report.library)) this.#remove(job).reject(new Error(incident));
        return this.#update({ incident, message: "Python is ready" });
      }
      case "died":
        return this.#recover(report.message);
      default:
        return this.#finishStep(report);
    }
  }

  /** @param {string} library */
  #awaiting(library) {
    return [...this.#jobs.values()].filter(({ awaits }) => awaits === library);
  }

  /** @param {StepResult} result */
  #finishStep(result) {
    const job = this.#step?.job;
    this.#step = null;
    clearTimeout(this.#patience);
    if (!job || this.#jobs.get(job.channel) !== job) return;
    switch (result.kind) {
      case "reply":
        this.#jobs.delete(job.channel);
        this.#jobs.set(job.channel, job);
        try {
          return job.deliver(result.text);
        } catch (error) {
          return this.#remove(job).reject(error);
        }
      case "waiting":
        return job.rewind(result.library);
      case "raised":
        return this.#remove(job).reject(new Error(`Python raised ${result.message}`));
      case "done":
        this.#failures = 0;
        return this.#remove(job).resolve("done");
    }
  }

  /**
   * Fails the request that was running, and keeps the others for the next worker, if there is to be one.
   * @param {string} cause
   */
  #recover(cause) {
    const what = this.#status.phase === "ready" ? "stopped unexpectedly" : "could not be loaded";
    const incident = `Python ${what} (${cause}).`;
    const running = this.#step?.job;
    this.#closeWorker();
    if (running) this.#remove(running).reject(new Error(incident));
    const pause = RETRY_MS[this.#failures++];
    const lost = { progress: 0, libraries: false, incident };
    if (pause === undefined) {
      for (const job of this.#jobs.values()) this.#remove(job).reject(new Error(incident));
      this.#update({ ...lost, phase: "failed", message: "Python is not available" });
    } else {
      setTimeout(() => this.#replaceWorker(), pause);
      this.#update({ ...lost, phase: "loading", message: "Restarting Python" });
    }
  }
}
