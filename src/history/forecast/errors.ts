import type { History } from "../../model/history.ts";
import { checkRequest } from "./request.ts";
import type { ForecastErrors, ForecastRequest } from "./types.ts";

export type ErrorsRequest = Partial<Omit<ForecastRequest, "total">>;

export function measureForecastErrors(_history: History, request: ErrorsRequest = {}): ForecastErrors {
  checkRequest(request);
  return {};
}
