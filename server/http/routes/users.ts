import { bankChangeApi, newsApi, userApi } from '../../../src/api/users';
import type { Context } from '../../site';
import { once, type WriteKey } from '../../store/once';
import { decideBankChanges, listBankChanges } from '../../users/bank-approval';
import { listNews, postNews, removeNews } from '../../users/news';
import {
  addMember,
  linkMember,
  listMembers,
  resetPassword,
  revokeMember,
  setRoles,
  unlockMember,
} from '../../users/officer';
import { changePolicy, readPolicy } from '../../users/policy';
import { readLog } from '../../users/security-log';
import { keyedRoute, route, type Route } from '../route';

const done = (work: Promise<void>) => work.then(() => ({}));

/** The password goes to the first answer alone, and stays out of the stored result. */
async function showingOnce(
  context: Context,
  writeKey: WriteKey,
  work: () => Promise<string | undefined>,
): Promise<{ password?: string }> {
  let password: string | undefined;
  await once(context, writeKey, async () => void (password = await work()));
  return { password };
}

export const userRoutes: readonly Route[] = [
  route(userApi.list, listMembers),
  keyedRoute(userApi.add, (context, { body, writeKey }) =>
    showingOnce(context, writeKey, () => addMember(context, body)),
  ),
  keyedRoute(userApi.reset, (context, { params, writeKey }) =>
    showingOnce(context, writeKey, () => resetPassword(context, params.name)),
  ),
  route(userApi.setRoles, (context, { params, body }) => done(setRoles(context, params.name, body.roles))),
  route(userApi.unlock, (context, { params }) => done(unlockMember(context, params.name))),
  route(userApi.link, (context, { params, body }) => done(linkMember(context, params.name, body.providerId))),
  route(userApi.revoke, (context, { params }) => done(revokeMember(context, params.name))),
  route(userApi.policy, readPolicy),
  route(userApi.setPolicy, (context, { body }) => changePolicy(context, body)),
  route(userApi.log, (context, { query }) => readLog(context, query)),
  route(newsApi.list, listNews),
  route(newsApi.post, (context, { body }) => done(postNews(context, body))),
  route(newsApi.remove, (context, { params }) => done(removeNews(context, params.id))),
  route(bankChangeApi.list, listBankChanges),
  route(bankChangeApi.approve, (context, { body }) => done(decideBankChanges(context, body.ids, 'approved'))),
  route(bankChangeApi.reject, (context, { body }) => done(decideBankChanges(context, body.ids, 'rejected'))),
];
