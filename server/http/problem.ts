// Every error answers as an RFC 9457 problem document that carries findings.
import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { Problem } from '../../src/api/findings';
import { finding, isFatal, type Finding } from '../../src/edits/finding';
import { Refusal } from '../refusal';

const STATUS_OF_CODE: Readonly<Record<string, number>> = {
  S05: 401,
  S03: 403,
  S04: 403,
  S06: 403,
  S08: 403,
  S09: 403,
  Q01: 404,
  Q02: 400,
  Q03: 409,
  Q04: 409,
  Q05: 409,
  Q06: 413,
  Q07: 503,
  Q08: 429,
};

export function sendProblem(reply: FastifyReply, status: number, findings: readonly Finding[]): FastifyReply {
  const detail = (findings.find(isFatal) ?? findings[0])?.message ?? '';
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    findings: [...findings],
  };
  return reply.status(status).type('application/problem+json').send(JSON.stringify(problem));
}

export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (error instanceof Refusal)
    return sendProblem(reply, STATUS_OF_CODE[error.findings[0]?.code ?? ''] ?? 422, error.findings);
  const status = error.statusCode ?? 500;
  if (status === 413)
    return sendProblem(reply, status, [finding('Q06', 'The request is over the limit of 50 MB.')]);
  if (status < 500) return sendProblem(reply, status, [finding('Q02', error.message.slice(0, 500))]);
  request.log.error(error);
  return sendProblem(reply, 500, [finding('Q09', `The server failed on request ${request.id}.`)]);
}
