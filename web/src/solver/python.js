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
/** A new worker must also import NumPy and HiGHS: in all, about this many times its start. */
const RESTART_FACTOR = 2.5;
/** A request that has computed for this long makes way for the others at its next reply. */
const TURN_MS = 1000;
/** Each setback of a waiting request makes it this many times as patient, so that two hard ones both end. */
const BACK_OFF = 4;
/** After this long without a request, HiGHS is loaded unasked. The next edit is seldom sooner. */
const QUIET_MS = 400;

export class Python {
  /** @type {Status} */
  #status = { phase: "idle", progress: 0, message: "", libraries: false, incident: null };
  #onStatus;
  #connect;
  /** Whether HiGHS is loaded unasked. */
  solves = true;
  /** @type {Connection | null} */
  #worker = null;
  /** The live job of each channel, in the order of their turns. @type {Job[]} */
  #jobs = [];
  /** The step under way; its job may have ended since. @type {{job: Job, since: number} | null} */
  #step = null;
  /** Deaths since a request was last answered in full. */
  #failures = 0;
  /** When the start's last byte came. A restart finds the files in the cache, and costs only the rest. */
  #downloadedAt = 0;
  /** What a restart would cost, judged by the last start. */
  #restartMs = 0;
  /** Replaces a worker that is stuck on a step that is unwanted or keeps others waiting. @type {ReturnType<typeof setTimeout> | undefined} */
  #patience;
  /** Pending between a death and the next try. @type {ReturnType<typeof setTimeout> | undefined} */
  #retry;
  /** Whether a request is likely to need HiGHS. */
  #expectsHighs = false;
  /** Pending until HiGHS is loaded unasked; null once it is. @type {ReturnType<typeof setTimeout> | undefined | null} */
  #warming;
  /** Pending from SciPy's installation until it is reported. @type {ReturnType<typeof setTimeout> | undefined} */
  #announcement;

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

  /** Has HiGHS travel while Python starts: after Python's own files, which are needed first. */
  expectHighs() {
    this.#expectsHighs = true;
    if (this.#status.progress >= DOWNLOAD_SHARE) this.#worker?.fetchAhead();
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
    this.#jobs.unshift(job);
    this.start();
    // Of the requests that one edit makes, the last goes first.
    queueMicrotask(() => this.#advance());
    return job.outcome;
  }

  /**
   * Ends the channel's request as "superseded".
   * @param {string} channel
   */
  cancel(channel) {
    const job = this.#jobs.find((job) => job.channel === channel);
    if (!job) return;
    this.#remove(job).resolve("superseded");
    this.#limitStep();
  }

  /** Ends every request as "stopped". A worker that is computing is replaced at once. */
  stop() {
    for (const job of this.#jobs) this.#remove(job).resolve("stopped");
    if (this.#step) this.#replaceWorker();
  }

  /** Gives back the memory of a worker that has no request. The next request starts another. */
  rest() {
    if (!this.#jobs.length && this.#status.phase === "ready") this.close();
  }

  /** Ends every request as "stopped", and the worker with them. The next request starts another. */
  close() {
    for (const job of this.#jobs) this.#remove(job).resolve("stopped");
    clearTimeout(this.#retry);
    this.#closeWorker();
    this.#update({ phase: "idle", progress: 0, message: "", libraries: false });
  }

  /** @param {Partial<Status>} change */
  #update(change) {
    this.#status = { ...this.#status, ...change };
    this.#onStatus(this.#status);
  }

  /** @param {Job} job */
  #remove(job) {
    this.#jobs = this.#jobs.filter((other) => other !== job);
    this.#worker?.send({ kind: "drop", job: job.id });
    return job;
  }

  #closeWorker() {
    clearTimeout(this.#patience);
    clearTimeout(this.#announcement);
    clearTimeout(this.#warming ?? undefined);
    this.#announcement = this.#warming = undefined;
    this.#worker?.close();
    this.#worker = null;
    this.#step = null;
    for (const job of this.#jobs) job.rewind(null);
  }

  #replaceWorker() {
    this.#closeWorker();
    this.#downloadedAt = performance.now();
    this.#worker = this.#connect((report) => {
      this.#receive(report);
      this.#advance();
      if (this.#announcement && !this.#jobs.length) this.#announceLibraries(0);
    });
    this.#update({ phase: "loading", progress: 0, message: "Loading Python", libraries: false });
  }

  /** @param {Job} job */
  #sendToBack(job) {
    job.spentMs = 0;
    this.#jobs.sort((a, b) => Number(a === job) - Number(b === job));
  }

  /** The job that has the next turn. */
  #next() {
    const able = this.#jobs.filter((job) => !job.awaits && job !== this.#step?.job);
    return able.sort((a, b) => a.setbacks - b.setbacks).at(0);
  }

  #advance() {
    const job = this.#next();
    if (job && this.#status.phase === "ready" && !this.#step) {
      this.#step = { job, since: performance.now() };
      this.#worker?.send(job.nextStep());
    }
    this.#limitStep();
    if (!this.solves || this.#warming === null || this.#status.phase !== "ready") return;
    clearTimeout(this.#warming);
    if (!this.#jobs.length) this.#warming = setTimeout(() => this.#warm(), QUIET_MS);
  }

  #warm() {
    this.#warming = null;
    this.#worker?.install("scipy");
  }

  /** Waits for the step as long as a restart would take, if it is unwanted or a newer request is waiting. */
  #limitStep() {
    clearTimeout(this.#patience);
    if (!this.#step) return;
    const { job, since } = this.#step;
    let allowed = this.#restartMs;
    if (this.#jobs.includes(job)) {
      const next = this.#next();
      if (!next) return;
      allowed *= BACK_OFF ** (next.setbacks + Number(next.id < job.id));
    }
    const overrule = () => {
      job.setbacks += 1;
      this.#sendToBack(job);
      this.#replaceWorker();
    };
    this.#patience = setTimeout(overrule, since + allowed - performance.now());
  }

  /** @param {Report} report */
  #receive(report) {
    switch (report.kind) {
      case "progress": {
        this.#downloadedAt = performance.now();
        const message = report.fraction < 1 ? "Loading Python" : "Starting Python";
        if (report.fraction === 1 && this.#expectsHighs) this.#worker?.fetchAhead();
        return this.#update({ progress: DOWNLOAD_SHARE * report.fraction, message });
      }
      case "ready":
        this.#restartMs = RESTART_FACTOR * (performance.now() - this.#downloadedAt);
        return this.#update({ phase: "ready", progress: 1, message: "Loading SciPy" });
      case "installed":
        for (const job of this.#awaiting(report.library)) job.rewind(null);
        if (report.library !== "scipy" || !this.solves) return;
        if (!this.#jobs.length) this.#worker?.send({ kind: "warm" });
        return this.#announceLibraries(this.#restartMs);
      case "unavailable": {
        const incident = `The library ${report.missing ?? report.library} could not be loaded. ${report.message}.`;
        for (const job of this.#awaiting(report.library)) this.#remove(job).reject(new Error(incident));
        return this.#update({ incident, message: "Python is ready" });
      }
      case "died":
        return this.#recover(report.message);
      default:
        return this.#finishStep(report);
    }
  }

  /**
   * This sets off the downloads for offline use, so it waits for the open requests, but not for a long one.
   * @param {number} delayMs
   */
  #announceLibraries(delayMs) {
    clearTimeout(this.#announcement);
    this.#announcement = delayMs ? setTimeout(() => this.#announceLibraries(0), delayMs) : undefined;
    if (!delayMs) this.#update({ libraries: true, message: "Python is ready" });
  }

  /** @param {string} library */
  #awaiting(library) {
    return this.#jobs.filter(({ awaits }) => awaits === library);
  }

  /** @param {StepResult} result */
  #finishStep(result) {
    if (!this.#step) return;
    const { job, since } = this.#step;
    this.#step = null;
    if (!this.#jobs.includes(job)) return;
    switch (result.kind) {
      case "reply":
        job.spentMs += performance.now() - since;
        if (job.spentMs >= TURN_MS) this.#sendToBack(job);
        try {
          return job.deliver(result.text);
        } catch (error) {
          return this.#remove(job).reject(error);
        }
      case "waiting":
        this.#worker?.install(result.library);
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
    const incident =
      this.#status.phase === "ready"
        ? `Python stopped unexpectedly (${cause}).`
        : `Python could not be loaded: ${cause.replace(/\.$/, "")}.`;
    const running = this.#step?.job;
    this.#closeWorker();
    if (running) this.#remove(running).reject(new Error(incident));
    const pause = RETRY_MS[this.#failures++];
    const lost = { progress: 0, libraries: false, incident };
    if (pause === undefined) {
      for (const job of this.#jobs) this.#remove(job).reject(new Error(incident));
      this.#update({ ...lost, phase: "failed", message: "Python is not available" });
    } else {
      this.#retry = setTimeout(() => this.#replaceWorker(), pause);
      this.#update({ ...lost, phase: "loading", message: "Restarting Python" });
    }
  }
}
