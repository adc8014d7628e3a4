import { Badge } from "@fluentui/react-components";
import type { ReactNode } from "react";

export function StaleBadge(): ReactNode {
  return (
    <Badge role="status" color="warning">
      Out of date
    </Badge>
  );
}
