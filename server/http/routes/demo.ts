import { demoApi } from '../../../src/api/demo';
import { demoSample } from '../../demo/sample-batch';
import { refusal } from '../../refusal';
import { siteRoute, type Route } from '../route';

export const demoRoutes: readonly Route[] = [
  siteRoute(demoApi.sample, ({ site: { facts, clock } }) =>
    facts.demo
      ? Promise.resolve(demoSample(facts.book, clock.today()))
      : Promise.reject(refusal('Q01', 'These books are not a demo.')),
  ),
];
